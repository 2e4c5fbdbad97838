package dev.thunkify.frameworks.spring;

import static com.google.common.truth.Truth.assertThat;
import static java.lang.annotation.RetentionPolicy.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunkify;
import dev.thunkify.frameworks.Accounts;
import dev.thunkify.frameworks.AccountsThunks;
import java.lang.annotation.Retention;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.stereotype.Service;

/** Shows when a thunk form passes through the advice on a bean's callback method. */
class AdviceTest {
  private final AnnotationConfigApplicationContext context =
      new AnnotationConfigApplicationContext();
  private final List<String> trail = new ArrayList<>();

  enum Proxies {
    JDK,
    CGLIB
  }

  /** Marks a method whose advice refuses the account "secret". */
  @Retention(RUNTIME)
  @interface Guarded {}

  @Service
  static class Bank implements Accounts {
    @Guarded
    @Override
    public void balance(String account, Callback<Long> callback) {
      callback.succeed(42L);
    }
  }

  @Service
  static class Statements {
    private final AccountsThunks accounts;

    Statements(Accounts accounts) { // Spring passes its proxy
      this.accounts = AccountsThunks.wrap(accounts);
    }

    Thunk<String> statement(String account) {
      return accounts.balance(account).map(balance -> account + ": " + balance);
    }
  }

  static class BankThatImplementsTheWrapper implements AccountsThunks {
    @Guarded
    @Override
    public void balance(String account, Callback<Long> callback) {
      callback.succeed(42L);
    }
  }

  @Thunkify(deep = true, name = "BranchThunks")
  interface Branch extends Accounts {
    Accounts savings();
  }

  static class PlainBranch extends Bank implements Branch {
    @Override
    public Accounts savings() {
      return this;
    }
  }

  static class BranchThatImplementsTheWrapper extends BankThatImplementsTheWrapper
      implements BranchThunks {
    @Override
    public AccountsThunks savings() {
      return this;
    }
  }

  static class BankThatAnswersLater implements Accounts {
    private Callback<Long> waiting;

    @Guarded
    @Override
    public void balance(String account, Callback<Long> callback) {
      waiting = callback;
    }
  }

  @AfterEach
  void closeTheContext() {
    context.close();
  }

  @ParameterizedTest
  @EnumSource
  void aWrappedProxyAppliesItsAdviceOnceForEachRun(Proxies proxies) throws Exception {
    start(proxies, new Bank());
    Thunk<String> statement = context.getBean(Statements.class).statement("ada");
    assertThat(trail).isEmpty();

    assertThat(statement.await()).isEqualTo("ada: 42");
    assertThat(statement.await()).isEqualTo("ada: 42");
    assertThat(trail).containsExactly("before", "after", "before", "after").inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void whatTheAdviceThrowsIsTheThunksFailure(Proxies proxies) {
    start(proxies, new Bank());
    Thunk<String> statement = context.getBean(Statements.class).statement("secret");

    assertThrows(SecurityException.class, statement::await);
  }

  @ParameterizedTest
  @EnumSource
  void aBeanThatImplementsTheWrapperBypassesItsAdvice(Proxies proxies) throws Exception {
    start(proxies, new BankThatImplementsTheWrapper());
    AccountsThunks bean = context.getBean(AccountsThunks.class);

    assertThrows(SecurityException.class, () -> bean.balance("secret", (error, value) -> {}));
    assertThat(bean.balance("secret").await()).isEqualTo(42);
  }

  @ParameterizedTest
  @EnumSource
  void wrappingSuchABeanBringsTheAdviceBack(Proxies proxies) {
    start(proxies, new BankThatImplementsTheWrapper());
    Thunk<String> statement = context.getBean(Statements.class).statement("secret");

    assertThrows(SecurityException.class, statement::await);
  }

  @ParameterizedTest
  @EnumSource
  void aDeepWrapperAppliesTheAdviceOfAPlainBean(Proxies proxies) {
    start(proxies, new PlainBranch());
    BranchThunks branch = BranchThunks.wrap((Branch) context.getBean(Accounts.class));

    assertThrows(SecurityException.class, () -> branch.balance("secret").await());
  }

  @ParameterizedTest
  @EnumSource
  void aDeepWrapperDoesNotBringTheAdviceBack(Proxies proxies) throws Exception {
    start(proxies, new BranchThatImplementsTheWrapper());
    BranchThunks branch = BranchThunks.wrap((Branch) context.getBean(Accounts.class));

    assertThat(branch.balance("secret").await()).isEqualTo(42);
  }

  @ParameterizedTest
  @EnumSource
  void adviceEndsWhenTheMethodReturnsAndNotWhenItCallsBack(Proxies proxies) throws Exception {
    BankThatAnswersLater bank = new BankThatAnswersLater();
    start(proxies, bank);

    Future<String> statement = context.getBean(Statements.class).statement("ada").start();
    assertThat(trail).containsExactly("before", "after").inOrder();
    assertThat(statement.isDone()).isFalse();

    bank.waiting.succeed(7L);
    assertThat(statement.get()).isEqualTo("ada: 7");
  }

  private void start(Proxies proxies, Accounts bank) {
    DefaultAdvisorAutoProxyCreator creator = new DefaultAdvisorAutoProxyCreator();
    creator.setProxyTargetClass(proxies == Proxies.CGLIB);
    context.registerBean(DefaultAdvisorAutoProxyCreator.class, () -> creator);
    context.registerBean(Advisor.class, this::guard);
    context.registerBean(Accounts.class, () -> bank);
    context.register(Statements.class);
    context.refresh();

    Accounts bean = context.getBean(Accounts.class);
    assertThat(
            proxies == Proxies.JDK ? AopUtils.isJdkDynamicProxy(bean) : AopUtils.isCglibProxy(bean))
        .isTrue();
  }

  private Advisor guard() {
    MethodInterceptor advice =
        call -> {
          if (call.getArguments()[0].equals("secret")) {
            throw new SecurityException("refused");
          }
          trail.add("before");
          Object returned = call.proceed();
          trail.add("after");
          return returned;
        };
    return new DefaultPointcutAdvisor(
        AnnotationMatchingPointcut.forMethodAnnotation(Guarded.class), advice);
  }
}
